// The texture units that apply a texture, by rank. The integers are the numbers of Rust's enums.

struct Combiner {
    int function;
    ivec3 sources;
    ivec3 operands;
    float scale;
};

struct Unit {
    bvec2 clamps;
    Combiner rgb;
    Combiner alpha;
};

const Unit UNITS[UNIT_COUNT] = Unit[](UNIT_VALUES);
