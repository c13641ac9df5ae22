"""The formula language: one tree gives the value, the dimension and the printed working."""
