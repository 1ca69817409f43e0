"""The immutable project, its rules and its units."""
