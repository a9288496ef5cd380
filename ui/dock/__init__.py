"""The dock: pick pairs on the map, and get the whole solution."""
