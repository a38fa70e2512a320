"""What decides for the battery. Each reads the site, and only makes requests."""
