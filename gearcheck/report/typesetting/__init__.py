"""A rule's expression tree as mathematics. One layout serves both MathML and Typst."""
