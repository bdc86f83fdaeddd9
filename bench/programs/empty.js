// The baseline.
