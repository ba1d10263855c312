/* glaux.h's loader of BMP files with 1, 4, 8, 16, 24 or 32 bits for each pixel. */

#include <errno.h>
#include <limits.h>
#include <stdio.h>

#include <compat/GL/glaux.h>

#include "wide_text.h"

enum { LONGEST_SIDE = 16384, MASKS_OFFSET = 54 };

struct layout {
    int bits;
    RGBQUAD palette[256];
    /* Red, green and blue, for 16 bits and more. */
    DWORD masks[3];
};

static int read_at(FILE *file, long offset, void *target, size_t size)
{
    return fseek(file, offset, SEEK_SET) == 0 && fread(target, 1, size, file) == size;
}

static int read_layout(FILE *file, const BITMAPINFOHEADER *info, struct layout *layout)
{
    static const DWORD in_16_bits[3] = {0x7C00, 0x3E0, 0x1F}, in_bytes[3] = {0xFF0000, 0xFF00, 0xFF};
    layout->bits = info->biBitCount;
    if (layout->bits <= 8) {
        DWORD most = 1u << layout->bits, count = info->biClrUsed && info->biClrUsed < most ? info->biClrUsed : most;
        return read_at(file, sizeof(BITMAPFILEHEADER) + info->biSize, layout->palette, count * sizeof(RGBQUAD));
    }
    memcpy(layout->masks, layout->bits == 16 ? in_16_bits : in_bytes, sizeof layout->masks);
    return info->biCompression == BI_RGB || read_at(file, MASKS_OFFSET, layout->masks, sizeof layout->masks);
}

static void convert_pixel(const struct layout *layout, const BYTE *row, int x, BYTE rgb[3])
{
    const BYTE *start = row + x * layout->bits / 8;
    if (layout->bits <= 8) {
        int shift = 8 - layout->bits - x * layout->bits % 8;
        RGBQUAD colour = layout->palette[*start >> shift & ((1 << layout->bits) - 1)];
        rgb[0] = colour.rgbRed, rgb[1] = colour.rgbGreen, rgb[2] = colour.rgbBlue;
        return;
    }
    DWORD value = 0;
    memcpy(&value, start, layout->bits / 8);
    for (int channel = 0; channel < 3; channel++) {
        ULONGLONG mask = layout->masks[channel];
        rgb[channel] = mask ? ((value & mask) * 255 + mask / 2) / mask : 0;
    }
}

/* Returns what is wrong, or NULL. */
static const char *read_image(FILE *file, AUX_RGBImageRec *image)
{
    BITMAPFILEHEADER header;
    BITMAPINFOHEADER info;
    struct layout layout = {0};
    if (!read_at(file, 0, &header, sizeof header) || memcmp(&header.bfType, "BM", 2) != 0 ||
        !read_at(file, sizeof header, &info, sizeof info) || info.biSize < sizeof info)
        return "it is not a Windows BMP file";
    if (info.biCompression != BI_RGB && info.biCompression != BI_BITFIELDS) return "it is compressed";
    int bits = info.biBitCount;
    if (bits != 1 && bits != 4 && (bits == 0 || bits > 32 || bits % 8)) return "its colour depth is not valid";
    if (info.biWidth < 1 || info.biWidth > LONGEST_SIDE || info.biHeight == 0 || llabs(info.biHeight) > LONGEST_SIDE)
        return "its size is not valid";
    if (!read_layout(file, &info, &layout)) return "it ends too soon";

    image->sizeX = info.biWidth;
    image->sizeY = abs(info.biHeight);
    if (!(image->data = malloc((size_t)image->sizeX * image->sizeY * 3))) return "there is no memory for it";
    BYTE row[LONGEST_SIDE * 4];
    long stride = (image->sizeX * bits + 31) / 32 * 4;
    for (int y = 0; y < image->sizeY; y++) {
        /* A negative height means that the top row comes first. */
        int stored = info.biHeight < 0 ? image->sizeY - 1 - y : y;
        if (!read_at(file, header.bfOffBits + stored * stride, row, (image->sizeX * bits + 7) / 8))
            return "it ends too soon";
        for (int x = 0; x < image->sizeX; x++)
            convert_pixel(&layout, row, x, image->data + ((size_t)y * image->sizeX + x) * 3);
    }
    return NULL;
}

WEAK AUX_RGBImageRec *auxDIBImageLoadA(const char *path)
{
    AUX_RGBImageRec *image = calloc(1, sizeof *image);
    FILE *file = image ? fopen(path, "rb") : NULL;
    const char *fault = file ? read_image(file, image) : strerror(errno);
    if (file) fclose(file);
    if (!fault) return image;

    fprintf(stderr, "glassic: warning: auxDIBImageLoad cannot load %s: %s\n", path, fault);
    if (image) free(image->data);
    free(image);
    return NULL;
}

WEAK AUX_RGBImageRec *auxDIBImageLoad(const char *path) { return auxDIBImageLoadA(path); }

WEAK AUX_RGBImageRec *auxDIBImageLoadW(const wchar_t *path)
{
    char narrow[PATH_MAX];
    return auxDIBImageLoadA(as_utf_8(narrow, sizeof narrow, path));
}
