"""A broadcast to watch. A `script` says what happens, `tiles` draw data, a `lane` moves them, `trace` tells it."""
