// SPDX-License-Identifier: GPL-2.0
/* The record of what the host did wrong. */

#include <linux/bits.h>
#include <linux/kernel.h>

#include "judge.h"

static const char *const kind_names[EMU_VIOLATION_KINDS] = {
	[EMU_BAD_COMMAND] = "command",
	[EMU_BROKEN] = "broken",
	[EMU_RANGE] = "range",
	[EMU_ORDER] = "order",
	[EMU_VOLTAGE] = "voltage",
	[EMU_GARBAGE] = "garbage",
	[EMU_CONTENTION] = "contention",
	[EMU_GLITCH] = "glitch",
	[EMU_UNPOWERED] = "unpowered",
	[EMU_TIMING] = "timing",
	[EMU_REWRITE] = "rewrite",
};

void emu_violate(struct emu_judge *judge, enum emu_violation kind, const char *format, ...)
{
	va_list arguments;
	struct va_format text = { format, &arguments };

	if (!judge)
		return;
	if (judge->kinds_excused & BIT(kind)) {
		judge->excused++;
		return;
	}

	va_start(arguments, format);
	if (judge->total < EMU_REPORTS)
		snprintf(judge->reports[judge->total], sizeof(judge->reports[0]), "%s: %pV",
			 kind_names[kind], &text);
	va_end(arguments);
	judge->total++;
}
