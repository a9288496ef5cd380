"""What a result is called and how it looks: quantities, units, fields and styles."""
