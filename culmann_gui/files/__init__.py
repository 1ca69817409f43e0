"""Project files and ground import."""
