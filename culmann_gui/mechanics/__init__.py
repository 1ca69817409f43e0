"""Wedge geometry, forces, the search and the pressure diagram."""
