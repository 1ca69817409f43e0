"""The fields and tables on the left of the window."""
