"""Pictures as people send them."""

import io

from PIL import Image

ORIENTATION, MAKER = 0x0112, 0x010F


def saved(picture, kind, **options):
    content = io.BytesIO()
    picture.save(content, kind, **options)
    return content.getvalue()


def photo(size=(800, 600)):
    """Red above blue once upright. The phone was held on its side, and says so, with its name."""
    picture = Image.new("RGB", size, "blue")
    picture.paste("red", (0, 0, size[0] // 2, size[1]))
    exif = Image.Exif()
    exif.update({ORIENTATION: 6, MAKER: "Telltale Phones"})
    return saved(picture, "JPEG", exif=exif, comment=b"Telltale")
