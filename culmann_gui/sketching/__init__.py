"""Edits as a sketcher makes them, free of Qt: each takes a project and gives a new one."""
