"""The page, and the server that offers it on this machine. They use only `checker.api`."""
