"""Loads rules and tables, and checks them before they are used."""
