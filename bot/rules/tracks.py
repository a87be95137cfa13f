"""Setting a track by hand."""


def adjusted(now: int, most: int, new_now: int | None, new_most: int | None) -> tuple[int, int]:
    """A track's (points left, length) once a GM has set either. A new length alone keeps the points spent."""
    length = most if new_most is None else new_most
    if new_now is not None:
        return new_now, length
    return max(length - (most - now), 0), length
