// SPDX-License-Identifier: GPL-2.0
/* The size of the glass, and where its dots lie in the chips' RAM. */

#include <linux/math.h>

#include "describe.h"

#define MAX_MM	1000

static const struct sed15xx_segments *segments_of(const struct sed15xx_panel *panel,
						  unsigned int chip)
{
	return &panel->variant->segments[panel->chip[chip].output_case];
}

/* One cell for each chip. Return: whether there are such. */
static bool read_per_chip(const struct sed15xx_panel *panel, struct sed15xx_reader *reader,
			  const char *name, u32 *cells)
{
	return sed15xx_read_cells(reader, name, cells, panel->chips, panel->chips);
}

static void read_output_cases(struct sed15xx_panel *panel, struct sed15xx_reader *reader)
{
	static const char name[] = "epson,output-case";
	const struct sed15xx_range *cases = &panel->variant->output_cases;
	bool given, has_commons = false;
	u32 cells[SED15XX_MAX_CHIPS];

	if (!sed15xx_allow(reader, name, cases->max, panel->variant->name))
		return;

	given = read_per_chip(panel, reader, name, cells);
	for (unsigned int chip = 0; chip < panel->chips; chip++) {
		u32 wanted = given ? cells[chip] : cases->fallback;

		panel->chip[chip].output_case = sed15xx_check_range(reader, name, wanted, cases);
		has_commons |= panel->chip[chip].output_case != SED15XX_OUTPUT_CASES;
	}
	if (!has_commons)
		sed15xx_refuse(reader, "%s is %u for every chip, so none drives the rows", name,
			       SED15XX_OUTPUT_CASES);
}

/* As many as the lines or the width ask for. */
static unsigned int count_chips(const struct sed15xx_panel *panel, struct sed15xx_reader *reader)
{
	const struct sed15xx_variant *variant = panel->variant;
	unsigned int segments = variant->segments[variant->output_cases.fallback].count;
	unsigned int most = variant->family->shares_addresses ? 1 : SED15XX_MAX_CHIPS;
	const unsigned int *count = panel->wiring.count;
	unsigned int chips;

	chips = DIV_ROUND_UP(sed15xx_read_number(reader, "epson,width",
						 SED15XX_RANGE(1, most * segments, 1)), segments);

	return max(max3(count[SED15XX_PINS_ENABLE], count[SED15XX_PINS_WR],
			count[SED15XX_PINS_SELECT]), chips);
}

void sed15xx_describe_chips(struct sed15xx_panel *panel, struct sed15xx_reader *reader)
{
	static const char name[] = "epson,chip-widths";
	const struct sed15xx_variant *variant = panel->variant;
	u32 widths[SED15XX_MAX_CHIPS], width = 0;
	unsigned int listed = 0;

	if (sed15xx_allow(reader, name, !variant->family->shares_addresses, variant->name))
		listed = sed15xx_read_cells(reader, name, widths, 1, SED15XX_MAX_CHIPS);
	panel->chips = listed ?: count_chips(panel, reader);
	read_output_cases(panel, reader);

	if (!sed15xx_read_cells(reader, "epson,width", &width, 1, 1) && !listed)
		width = panel->chips * variant->width;
	if (!listed && width % panel->chips)
		sed15xx_refuse(reader, "epson,width is %u, which %u chips cannot share without %s",
			       width, panel->chips, name);

	for (unsigned int chip = 0; chip < panel->chips; chip++) {
		struct sed15xx_window *window = &panel->chip[chip].window;
		u32 share = listed ? widths[chip] : width / panel->chips;
		u32 segments = segments_of(panel, chip)->count;

		window->x = panel->width;
		window->width = sed15xx_check_range(reader, listed ? name : "epson,width", share,
						    SED15XX_RANGE(1, segments));
		panel->width += window->width;
	}

	if (sed15xx_has(reader, "epson,width") && width != panel->width)
		sed15xx_refuse(reader, "epson,width is %u, but %s add up to %u", width, name,
			       panel->width);
}

static void read_rows(struct sed15xx_panel *panel, struct sed15xx_reader *reader)
{
	const struct sed15xx_variant *variant = panel->variant;
	const struct sed15xx_family *family = variant->family;
	const struct sed15xx_range *duties = &variant->duties;
	unsigned int extra = family->has_indicator_row, duty = 0;
	struct sed15xx_range heights = { .min = 1 };

	if (sed15xx_allow(reader, "epson,duty", variant->has_duty_command, variant->name))
		duty = sed15xx_read_number(reader, "epson,duty", duties);

	heights.max = (duty ?: duties->max) + extra;
	heights.fallback = min(variant->height, duty ?: duties->max);
	panel->height = sed15xx_read_number(reader, "epson,height", &heights);

	/* The fewer rows are scanned, the better is the contrast. */
	panel->duty = duty ?: duties->min;
	while (panel->duty + extra < panel->height)
		panel->duty += duties->step;

	/* Without a start line, only the lines that are scanned can ever be shown. */
	panel->ram_lines = family->set_start_line ? family->ram_lines :
						    round_up(panel->duty, SED15XX_PAGE_ROWS);
	panel->ram_pages = panel->ram_lines / SED15XX_PAGE_ROWS + extra;

	for (unsigned int chip = 0; chip < panel->chips; chip++) {
		struct sed15xx_window *window = &panel->chip[chip].window;

		window->duty = panel->duty;
		window->rows = min(panel->height, panel->duty);
		window->indicator = panel->height > panel->duty;
	}
}

static void read_directions(struct sed15xx_panel *panel, struct sed15xx_reader *reader)
{
	static const char name[] = "epson,segment-reverse";
	const struct sed15xx_variant *variant = panel->variant;
	struct sed15xx_orientation *orientation = &panel->orientation;
	u32 rotation = sed15xx_read_number(reader, "rotation",
					   SED15XX_RANGE(.max = 270, .step = 90));
	bool common_reverse = sed15xx_read_flag(reader, "epson,common-reverse");
	u32 cells[SED15XX_MAX_CHIPS] = { };

	orientation->transpose = rotation % 180;
	orientation->flip_x = rotation >= 180;
	orientation->flip_y = rotation == 90 || rotation == 180;

	read_per_chip(panel, reader, name, cells);
	for (unsigned int chip = 0; chip < panel->chips; chip++) {
		bool reverse = sed15xx_check_range(reader, name, cells[chip], SED15XX_RANGE(0, 1));

		if (variant->family->has_segment_reverse)
			panel->chip[chip].segment_reverse = reverse;
		else
			orientation->flip_x ^= reverse;
	}

	if (variant->has_common_reverse)
		panel->common_reverse = common_reverse;
	else if (common_reverse && panel->height > panel->duty)
		sed15xx_refuse(reader, "epson,common-reverse would move the %s's indicator row",
			       variant->name);
	else
		orientation->flip_y ^= common_reverse;
}

static void read_columns(struct sed15xx_panel *panel, struct sed15xx_reader *reader)
{
	static const char name[] = "epson,column-offsets";
	unsigned int columns = panel->variant->family->ram_columns;
	u32 cells[SED15XX_MAX_CHIPS];
	bool given = read_per_chip(panel, reader, name, cells);

	for (unsigned int chip = 0; chip < panel->chips; chip++) {
		const struct sed15xx_segments *segments = segments_of(panel, chip);
		struct sed15xx_window *window = &panel->chip[chip].window;
		bool reverse = panel->chip[chip].segment_reverse;
		struct sed15xx_range offsets;

		offsets = (struct sed15xx_range) {
			.min = reverse ? columns - segments->first - segments->count :
					 segments->first,
		};
		offsets.max = offsets.min + segments->count - window->width;
		if (given)
			window->column = sed15xx_check_range(reader, name, cells[chip], &offsets);
		else
			window->column = reverse ? offsets.max : offsets.min;

		/* More than one chip's worth where several share their addresses. */
		panel->ram_columns = roundup(window->column + window->width, columns);
	}
}

void sed15xx_describe_glass(struct sed15xx_panel *panel, struct sed15xx_reader *reader)
{
	panel->width_mm = sed15xx_read_number(reader, "width-mm", SED15XX_RANGE(1, MAX_MM));
	panel->height_mm = sed15xx_read_number(reader, "height-mm", SED15XX_RANGE(1, MAX_MM));
	read_rows(panel, reader);
	read_directions(panel, reader);
	read_columns(panel, reader);
}
