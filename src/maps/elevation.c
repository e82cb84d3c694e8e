// ESRI's ASCII grid of heights, as a map of slopes.
#include "maps/map.h"
#include "maps/text.h"

#include <math.h>

#define DEGREES_PER_RADIAN 57.29577951308232
/// Writers mark no data with the least float or double, in as many digits as they please.
#define NO_HEIGHT 1e30

enum { COLUMNS, ROWS, X_CORNER, Y_CORNER, X_CENTRE, Y_CENTRE, CELL_SIZE, CELL_WIDTH, CELL_HEIGHT, NO_DATA, KEY_COUNT };
static const char *const KEYS[KEY_COUNT] = {"ncols",     "nrows",    "xllcorner", "yllcorner", "xllcenter",
                                            "yllcenter", "cellsize", "dx",        "dy",        "nodata_value"};

typedef struct reader {
    buggy_lines lines;
    buggy_span rest;          ///< Of the line. Heights may be broken into lines anywhere.
    double header[KEY_COUNT]; ///< NAN for a key that is absent.
} reader;

/// Blanks part the numbers, so a comma is a decimal one, as ArcGIS writes it in some countries.
static bool to_number(buggy_span word, double *value) {
    char digits[400];
    const bool negative = word.size > 0 && *word.at == '-';
    const size_t sign = negative || (word.size > 0 && *word.at == '+');
    if (word.size > sizeof digits) return false;
    for (size_t i = sign; i < word.size; i++)
        digits[i - sign] = (char)(word.at[i] == ',' ? '.' : word.at[i]);
    const buggy_span plain = {digits, word.size - sign};
    *value = NAN;
    if (buggy_span_is(plain, "nan")) return true;
    if (!buggy_span_to_decimal(plain, value) && !isinf(*value)) return false;
    if (negative) *value = -*value;
    return true;
}

static buggy_error read_header(reader *input) {
    for (int32_t key = 0; key < KEY_COUNT; key++)
        input->header[key] = key == NO_DATA ? -9999 : (double)NAN;
    for (;;) {
        input->rest = buggy_next_line(&input->lines);
        buggy_span rest = input->rest;
        const buggy_span word = buggy_take_first_word(&rest);
        int32_t key = 0;
        while (key < KEY_COUNT && !buggy_span_is(word, KEYS[key]))
            key++;
        if (key == KEY_COUNT) return BUGGY_OK;
        double *value = &input->header[key];
        if (!to_number(buggy_take_first_word(&rest), value) || rest.size > 0 ||
            (key != NO_DATA && !(fabs(*value) < 1e15))) {
            return buggy_unexpected(&input->lines, "one number after the key", input->rest);
        }
    }
}

static buggy_error place(const double header[KEY_COUNT], buggy_placement *placement) {
    for (int32_t key = COLUMNS; key <= ROWS; key++) {
        if (header[key] == floor(header[key])) continue;
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "expected \"%s\" and a whole number in the header", KEYS[key]);
    }
    const double size = isnan(header[CELL_SIZE]) ? header[CELL_WIDTH] : header[CELL_SIZE];
    if (!(size > 0)) return BUGGY_FAIL(BUGGY_ERROR_INPUT, "expected \"cellsize\" and a number above 0 in the header");
    if (fabs(header[CELL_HEIGHT] - size) > 1e-4 * size) {
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "expected square cells, found %g x %g; resample the grid", size,
                          header[CELL_HEIGHT]);
    }
    placement->cell_size = size;
    for (int32_t axis = 0; axis < 2; axis++) {
        const double corner =
            isnan(header[X_CORNER + axis]) ? header[X_CENTRE + axis] - size / 2 : header[X_CORNER + axis];
        placement->origin[axis] = isnan(corner) ? 0 : corner;
    }
    // The format does not give its unit. Cells in degrees under heights in metres would make every slope a cliff.
    const double longitude = fabs(placement->origin[0]), latitude = fabs(placement->origin[1]);
    if (size < 0.01 && longitude <= 360 && latitude <= 90 && longitude + latitude > size) {
        return BUGGY_FAIL(BUGGY_ERROR_INPUT,
                          "a cellsize of %g at (%g, %g) is in degrees; project the grid to metres, as gdalwarp does",
                          size, placement->origin[0], placement->origin[1]);
    }
    return BUGGY_OK;
}

static buggy_span next_word(reader *input) {
    if (input->rest.size == 0) input->rest = buggy_next_line(&input->lines);
    return buggy_take_first_word(&input->rest);
}

/// No data becomes NAN.
static buggy_error read_heights(reader *input, double *heights, int32_t count) {
    const double no_data = input->header[NO_DATA];
    for (double *height = heights; height < heights + count; height++) {
        const buggy_span word = next_word(input);
        if (!to_number(word, height)) {
            return buggy_unexpected(&input->lines, word.size > 0 ? "a height" : "ncols x nrows heights", word);
        }
        if (fabs(*height) > NO_HEIGHT || fabs(*height - no_data) <= 1e-7 * fabs(*height)) *height = NAN;
    }
    return BUGGY_OK;
}

/// The steeper side counts: a central difference would halve a cliff, and miss a ridge. fmax passes over NAN.
static double rise_at(double before, double here, double after) {
    return fmax(0, fmax(fabs(here - before), fabs(after - here)));
}

/// Each row has a NAN on either side of it.
static void grade_row(double *const rows[3], double cell_size, double max_slope, uint8_t *cells, int32_t width) {
    for (int32_t x = 0; x < width; x++) {
        const double across = rise_at(rows[1][x - 1], rows[1][x], rows[1][x + 1]);
        const double down = rise_at(rows[0][x], rows[1][x], rows[2][x]);
        const double slope = atan(sqrt(across * across + down * down) / cell_size) * DEGREES_PER_RADIAN;
        if (isnan(rows[1][x]))
            cells[x] = BUGGY_MAP_UNKNOWN;
        else
            cells[x] = slope > max_slope + 1e-9 ? BUGGY_MAP_OCCUPIED : (uint8_t)lround(slope);
    }
}

/// Holds three rows of heights at a time, in `store`, whose fourth row is the nothing beyond the edge.
static buggy_error grade_rows(reader *input, double *store, double cell_size, double max_slope, buggy_map *map) {
    const int32_t pitch = map->width + 2;
    for (int32_t i = 0; i < 4 * pitch; i++)
        store[i] = NAN;
    double *const beyond = store + 3 * pitch + 1;
    double *rows[3] = {beyond, beyond, beyond};
    for (int32_t y = 0; y <= map->height; y++) {
        rows[0] = rows[1];
        rows[1] = rows[2];
        rows[2] = y < map->height ? store + y % 3 * pitch + 1 : beyond;
        if (y < map->height) BUGGY_TRY(read_heights(input, rows[2], map->width));
        if (y > 0) grade_row(rows, cell_size, max_slope, map->cells + (y - 1) * map->width, map->width);
    }
    const buggy_span extra = next_word(input);
    return extra.size == 0 ? BUGGY_OK : buggy_unexpected(&input->lines, "the end after ncols x nrows heights", extra);
}

buggy_error buggy_map_read_elevation(const char *text, size_t size, double max_slope, buggy_map *map,
                                     buggy_placement *placement) {
    *map = (buggy_map){0};
    *placement = (buggy_placement){0};
    if (!(max_slope >= 0 && max_slope <= 90)) {
        return BUGGY_FAIL(BUGGY_ERROR_INPUT, "maxSlope: expected degrees from 0 to 90, found %g", max_slope);
    }
    reader input = {.lines = buggy_lines_of(text, size)};
    BUGGY_TRY(read_header(&input));
    BUGGY_TRY(place(input.header, placement));
    BUGGY_TRY(buggy_map_init(map, (int64_t)input.header[COLUMNS], (int64_t)input.header[ROWS]));
    double *store;
    buggy_error error = BUGGY_NEW(store, 4 * ((int64_t)map->width + 2));
    if (!error) error = grade_rows(&input, store, placement->cell_size, max_slope, map);
    if (error) buggy_map_release(map);
    free(store);
    return error;
}
