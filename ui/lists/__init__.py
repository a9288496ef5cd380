"""Users' files and typed text become tables and numbers."""
