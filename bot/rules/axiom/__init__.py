"""Axiom: two dice and an Attribute, with Strain, Scars and Axiom Points."""
