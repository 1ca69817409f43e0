"""Earth pressure on retaining walls by Culmann's trial wedge."""
