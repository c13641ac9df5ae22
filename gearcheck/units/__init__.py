"""Units: pint converts at the edges, and everything between works on plain numbers."""
