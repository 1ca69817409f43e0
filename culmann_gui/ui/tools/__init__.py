"""The mouse tools: each is a small unit that reads press, move and release."""
