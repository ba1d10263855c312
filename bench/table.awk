# Makes a Markdown table of scripts/bench's runs.
# A run is: meter, side, program, scene, start, end of the first frame, peak KiB, ms per frame.

$3 == "exec" { $4 = $4 ",exec" }

function keep_least(table, value,    key) {
    key = $1 SUBSEP $2 SUBSEP $4
    if (!(key in table) || value < table[key]) table[key] = value
}

function ratio(table, meter, scene) { return table[meter, "mesa", scene] / table[meter, "glassic", scene] }

function summary(meter, wanted,    n, i, j, sorted, value) {
    for (i = 1; i <= count; i++) {
        if (program[scenes[i]] != wanted) continue
        value = ratio(ms, meter, scenes[i])
        for (j = ++n; j > 1 && sorted[j - 1] > value; j--) sorted[j] = sorted[j - 1]
        sorted[j] = value
    }
    if (n) printf "%s, %s: median %.2f, worst %.2f\n", wanted, meter, (sorted[int((n + 1) / 2)] + sorted[int(n / 2) + 1]) / 2, sorted[1]
}

{
    if (!($4 in program)) scenes[++count] = $4
    program[$4] = $3
    keep_least(start, $6 - $5)
    keep_least(memory, $7)
    keep_least(ms, $8)
}

END {
    print "| Scene | Frame: Mesa | glassic | speed-up | Submission: Mesa | glassic | speed-up | Memory | First frame | Tenfold: time | memory |"
    print "|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|"
    for (i = 1; i <= count; i++) {
        scene = scenes[i]
        label = scene
        sub(",", ", ", label)
        printf "| %s", label
        for (m = 1; m <= 2; m++) {
            meter = m == 1 ? "frame" : "submission"
            printf " | %.2f | %.2f | %.2f", ms[meter, "mesa", scene], ms[meter, "glassic", scene], ratio(ms, meter, scene)
        }
        printf " | %.2f | %.2f", 1 / ratio(memory, "frame", scene), 1 / ratio(start, "frame", scene)
        printf " | %.1f | %.2f |\n", ms["tenfold", "glassic", scene] / ms["frame", "glassic", scene], memory["tenfold", "glassic", scene] / memory["frame", "glassic", scene]
    }
    print ""
    split("scenes more_scenes shader_scenes exec", programs)
    for (p = 1; p in programs; p++) {
        summary("frame", programs[p]); summary("submission", programs[p])
    }
}
