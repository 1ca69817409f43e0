"""The calculation sheet: its content, free of format, and its writers."""
