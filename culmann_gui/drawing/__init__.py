"""What to draw, as toolkit-free shapes, and the matplotlib and DXF renderers."""
