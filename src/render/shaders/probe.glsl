// Reads all that a vertex shader can hand to the fixed fragment stage. Nothing is drawn with it.

#define VARYING in
#include "varyings.glsl"

out vec4 o_sum;

void main() {
    o_sum = v_color + v_back_color + v_secondary + v_back_secondary + v_fog_distance;
#define ADD_COORDINATE(rank, number, place, given, passed, modes, has_matrix) o_sum += passed;
    EACH_COORDINATE(ADD_COORDINATE)
}
