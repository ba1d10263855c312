# Reads BDF and older-glyphs.txt, and prints, in hexadecimal, the format that data/fonts/README.md describes.

function byte(value) {
    return sprintf("%02X", (value + 256) % 256)
}

# GLUT's lines are one pixel further apart than the tallest Latin-1 glyphs need.
$1 == "FONTBOUNDINGBOX" && !line_height { line_height = $3 + 1 }

$1 == "ENCODING" { code = $2 }
$1 == "DWIDTH"   { advance = $2 }
$1 == "BBX"      { metrics[code] = byte($2) byte($3) byte(-$4) byte(-$5) byte(advance) }
$1 == "ENDCHAR"  { in_bitmap = 0 }
# BDF lists rows from the top, glBitmap from the bottom.
in_bitmap        { rows[code] = toupper($1) rows[code] }
$1 == "BITMAP"   { in_bitmap = 1; rows[code] = "" }

$1 == name {
    code = "older " $2
    metrics[code] = byte($4) byte($5) byte(-$6) byte(-$7) byte($3)
    for (field = NF; field > 7; field--) rows[code] = rows[code] $field
}

END {
    split(substitutions, pairs)
    for (i in pairs) {
        split(pairs[i], pair, "=")
        substitute[pair[1]] = pair[2]
    }

    # Code 0 neither draws nor advances.
    table = "00000000000000"
    for (code = 1; code < 256; code++) {
        source = (code in substitute) ? substitute[code] : (code in metrics) ? code : 32
        if (("older " code) in metrics) source = "older " code
        if (!(source in metrics)) {
            print "the font has no glyph " source > "/dev/stderr"
            exit 1
        }
        if (!(source in start)) {
            start[source] = length(all_rows) / 2
            all_rows = all_rows rows[source]
        }
        table = table metrics[source] byte(start[source] % 256) byte(int(start[source] / 256))
    }
    print byte(line_height) table all_rows
}
