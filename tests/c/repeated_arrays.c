/* Large arrays that are drawn again and again, which glassic keeps as meshes, and then changed without a word. */
#include "props.h"

/* A change comes in the last of each row of cells, long after a mesh has been made. */
enum { SIDE = 12, VERTICES = SIDE * SIDE, INDICES = (SIDE - 1) * (SIDE - 1) * 4, COLUMNS = 8 };

static struct { GLfloat position[2]; GLubyte color[4]; } grid[VERTICES];
static GLushort quads[INDICES];
static int cell;

static void make_grid(void)
{
    for (int i = 0, count = 0; i < VERTICES; i++) {
        grid[i].position[0] = i % SIDE * 0.15f - 0.8f, grid[i].position[1] = i / SIDE * 0.15f - 0.8f;
        memcpy(grid[i].color, (GLubyte[]){20 * (i % SIDE), 20 * (i / SIDE), 200, 255}, 4);
        if (i % SIDE && i / SIDE) memcpy(quads + 4 * count++, (GLushort[]){i - SIDE - 1, i - SIDE, i, i - 1}, 8);
    }
    require_close_pixels();
    use_grid(COLUMNS), cell = 0;
    glShadeModel(GL_FLAT);
    glEnableClientState(GL_VERTEX_ARRAY), glEnableClientState(GL_COLOR_ARRAY);
    glVertexPointer(2, GL_FLOAT, sizeof *grid, grid->position);
    glColorPointer(4, GL_UNSIGNED_BYTE, sizeof *grid, grid->color);
}

static void draw_until_the_last_column(const void *indices)
{
    do enter_cell(cell++), glDrawElements(GL_QUADS, INDICES, GL_UNSIGNED_SHORT, indices);
    while (cell % COLUMNS != COLUMNS - 1);
}

CASE(a_change_to_one_element_or_index_shows_in_the_next_draw)
{
    make_grid();
    draw_until_the_last_column(quads);
    grid[VERTICES - 1].color[2] = 0;
    draw_until_the_last_column(quads);
    grid[0].position[1] = -1;
    draw_until_the_last_column(quads);
    for (int i = 0; i < 3; i++) draw_until_the_last_column(quads);
    quads[INDICES - 1] = 0;
    draw_until_the_last_column(quads);
}

CASE(arrays_that_change_for_every_draw_are_never_stale)
{
    make_grid();
    while (cell < COLUMNS * COLUMNS) {
        for (int i = 0; i < VERTICES; i++) grid[i].color[2] = 4 * cell;
        enter_cell(cell++), glDrawElements(GL_QUADS, INDICES, GL_UNSIGNED_SHORT, quads);
    }
}

CASE(current_values_and_state_apply_to_each_draw)
{
    make_grid();
    glDisableClientState(GL_COLOR_ARRAY);
    for (int row = 0; row < 7; row++) {
        pick_color(row);
        glNormal3f(0, 0.1f * row, 0.8f);
        if (row == 2) glEnable(GL_LIGHTING), glEnable(GL_LIGHT0);
        if (row == 4) glEnable(GL_COLOR_MATERIAL);
        if (row == 5) glEnableClientState(GL_COLOR_ARRAY);
        if (row == 6) glDisable(GL_LIGHTING), glEnable(GL_CULL_FACE), glFrontFace(GL_CW);
        draw_until_the_last_column(quads);
    }
}

CASE(every_way_to_change_a_buffer_shows_in_the_next_draw)
{
    make_grid();
    glBindBuffer(GL_ARRAY_BUFFER, 1), glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ARRAY_BUFFER, sizeof grid, grid, GL_STATIC_DRAW);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, sizeof quads, quads, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, sizeof *grid, NULL);
    draw_until_the_last_column(NULL);
    glBufferSubData(GL_ARRAY_BUFFER, 0, 8, FLOATS(-1, -1));
    for (int i = 0; i < 3; i++) draw_until_the_last_column(NULL);
    GLushort *mapped = glMapBuffer(GL_ELEMENT_ARRAY_BUFFER, GL_READ_WRITE);
    mapped[INDICES - 1] = 0;
    if (!ON_MESA) {
        glDrawElements(GL_QUADS, INDICES, GL_UNSIGNED_SHORT, NULL);
        if (glGetError() != GL_INVALID_OPERATION) abort();
    }
    glUnmapBuffer(GL_ELEMENT_ARRAY_BUFFER);
    for (int i = 0; i < 3; i++) draw_until_the_last_column(NULL);
    glBufferData(GL_ARRAY_BUFFER, sizeof grid, grid, GL_STATIC_DRAW);
    draw_until_the_last_column(NULL);
}

CASE(selection_and_lists_see_arrays_that_were_drawn_before)
{
    GLuint hits[8];
    make_grid();
    draw_until_the_last_column(quads);
    glSelectBuffer(COUNT(hits), hits), glRenderMode(GL_SELECT), glPushName(7);
    glDrawElements(GL_QUADS, INDICES, GL_UNSIGNED_SHORT, quads);
    printf("%d", glRenderMode(GL_RENDER)), printf(" %u\n", hits[3]);
    glNewList(1, GL_COMPILE);
    draw_until_the_last_column(quads);
    glEndList();
    memset(grid, 0, sizeof grid);
    glCallList(1);
}
