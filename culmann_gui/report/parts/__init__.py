"""The parts of the calculation sheet. Each turns a result into blocks of content."""
