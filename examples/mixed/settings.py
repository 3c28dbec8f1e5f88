"""Settings of a small service."""

MASK: int = 0b1111_1111
BANNER: str = (
    "\N{BLACK STAR} The service is for development only, and takes connections from nowhere but local"
    "host, unless it is started with another address."
)
