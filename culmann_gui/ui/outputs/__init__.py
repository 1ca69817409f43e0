"""The results, plots and tables round the section."""
