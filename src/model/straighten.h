#pragma once

#include "model/route.h"

/// Takes the zigzags out of a route by reordering its moves. It keeps its waypoints, and grows in neither cost,
/// energy nor length.
void buggy_straighten(const buggy_grid *grid, const buggy_budget *left, buggy_cell_list *route);
