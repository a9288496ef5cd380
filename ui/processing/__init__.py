"""A way in: the Processing provider, and the machinery of a run."""
