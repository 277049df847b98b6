"""The generalised Aronhold-Kennedy construction. It never consults the solver, so that each checks the other."""
