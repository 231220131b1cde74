// SPDX-License-Identifier: GPL-2.0
/* A scripted host for the emulator's own check, and the boards that it drives. */

#include <linux/ctype.h>
#include <linux/module.h>
#include <linux/string.h>

#include "host.h"

/* Longer than any time of any bus. */
#define STEP_NS		5000

#define PINS		(BIT(EMU_RES) | BIT(EMU_VDD))
#define ALL_PINS	(PINS | BIT(EMU_VLCD) | BIT(EMU_CLOCK) | BIT(EMU_LAMP))
#define LOW_RESET	"+26 -9 idle 5us +9 5us"

const struct host_board sed1520_68 = {
	"sed1520", EMU_68, LOW_RESET,
	"fill", "af", PINS,
};

const struct host_board sed1520_80 = {
	"sed1520", EMU_80, "+26 +9 idle 5us -9 5us",
	"fill", "af", PINS,
};

const struct host_board sed1520_pair = {
	"sed1520", EMU_68, LOW_RESET,
	"fill @1 fill @0", "af @1 af @0", PINS, .two_chips = true,
};

const struct host_board sed1520_switched = {
	"sed1520", EMU_68, LOW_RESET,
	"fill", "+28 +27 af", ALL_PINS,
};

const struct host_board sed152a_68 = {
	"sed152a", EMU_68, LOW_RESET,
	"fill", "af", PINS, .select = true,
};

const struct host_board sed1560_68 = {
	"sed1560", EMU_68, LOW_RESET,
	"c5 a9 fill", "25 100ms ed af", PINS, .supply_stages = 3,
};

const struct host_board sed1560_serial = {
	"sed1560", EMU_SERIAL, LOW_RESET,
	"c5 a9 fill", "25 100ms ed af", PINS, .supply_stages = 3,
};

const struct host_board sed1560_external = {
	"sed1560", EMU_68, "+26 -9 idle +28 +27 5us +9 5us",
	"c5 fill", "af", ALL_PINS,
};

const struct host_board sed1562_68 = {
	"sed1562", EMU_68, LOW_RESET,
	"fill", "25 100ms ed af", PINS, .supply_stages = 3,
};

const struct host_board sed1565_68 = {
	"sed1565", EMU_68, LOW_RESET,
	"a2 24 81 20 fill", "2c 50ms 2e 50ms 2f af", PINS, .supply_stages = 3,
};

const struct host_board st7565_68 = {
	"st7565", EMU_68, LOW_RESET,
	"a2 24 81 20 fill", "2c 50ms 2e 50ms 2f af", PINS, .supply_stages = 3,
};

const struct host_board sed1575_80 = {
	"sed1575", EMU_80, LOW_RESET,
	"ab a2 24 81 20 fill", "2f af", PINS, .supply_stages = 3,
};

const struct host_board sed1575_serial = {
	"sed1575", EMU_SERIAL, LOW_RESET,
	"ab a2 24 81 20 fill", "2f af", PINS, .supply_stages = 3,
};

const struct host_board sed1578_68 = {
	"sed1578", EMU_68, LOW_RESET,
	"ab a2 24 81 20 fill", "2f af", PINS, .supply_stages = 3,
};

const struct host_board sed1575_external = {
	"sed1575", EMU_68, LOW_RESET,
	"fill", "+28 +27 af", ALL_PINS,
};

const struct host_board sed1575_fixed = {
	"sed1575", EMU_68, LOW_RESET,
	"ab a2 fill", "29 af", PINS, .supply_stages = 1,
};

const struct host_board sed1590_80 = {
	"sed1590", EMU_80, LOW_RESET,
	"fill", "94 40ms af", PINS,
};

static void call(struct host *host, enum emu_event_kind kind, u32 mask, u32 value)
{
	emu_panel_play(host->panel, host->panel->board.now + host->wait, kind, mask, value);
	host->wait = 0;
}

static void step(struct host *host, u32 mask, u32 value)
{
	host->wait += STEP_NS;
	call(host, EMU_OUTPUT, mask, value);
}

static const struct emu_wiring *wiring_of(const struct host *host)
{
	return &host->panel->board.wiring;
}

static void idle(struct host *host)
{
	static const u32 bus_lines[] = {
		[EMU_SERIAL] = BIT(EMU_SCL) | BIT(EMU_SI) | BIT(EMU_CS1),
		[EMU_68] = BIT(EMU_STROBE0) | BIT(EMU_RW) | EMU_DATA_LINES,
		[EMU_80] = BIT(EMU_STROBE0) | BIT(EMU_RD0) | EMU_DATA_LINES,
	};
	const struct emu_wiring *wiring = wiring_of(host);
	u32 selects = (BIT(wiring->selects) - 1) << EMU_SELECT0;
	u32 strobes_high = wiring->bus == EMU_80 ? BIT(EMU_STROBE0) | BIT(EMU_RD0) : 0;

	step(host, bus_lines[wiring->bus] | selects | BIT(EMU_A0),
	     selects | BIT(EMU_CS1) | strobes_high);
}

static void select_chip(struct host *host, bool selected)
{
	if (wiring_of(host)->bus == EMU_SERIAL)
		step(host, BIT(EMU_CS1), selected ? 0 : U32_MAX);
	else if (wiring_of(host)->selects)
		step(host, BIT(EMU_SELECT0 + host->chip), selected ? 0 : U32_MAX);
}

static void write_cycle(struct host *host, bool a0, u8 byte)
{
	u32 active = wiring_of(host)->bus == EMU_68 ? U32_MAX : 0;

	select_chip(host, true);
	if (wiring_of(host)->bus == EMU_SERIAL) {
		step(host, BIT(EMU_A0), a0 << EMU_A0);
		for (int bit = 7; bit >= 0; bit--) {
			step(host, BIT(EMU_SI), byte & BIT(bit) ? U32_MAX : 0);
			step(host, BIT(EMU_SCL), U32_MAX);
			step(host, BIT(EMU_SCL), 0);
		}
	} else {
		step(host, EMU_DATA_LINES | BIT(EMU_A0), byte | a0 << EMU_A0);
		step(host, BIT(EMU_STROBE0), active);
		step(host, BIT(EMU_STROBE0), ~active);
	}
	select_chip(host, false);
	host->wait = STEP_NS;
}

static u8 sample(struct host *host)
{
	call(host, EMU_IDLE, 0, 0);

	return emu_panel_sample(host->panel, EMU_DATA_LINES);
}

static u8 read_cycle(struct host *host, bool a0)
{
	bool is_68 = wiring_of(host)->bus == EMU_68;
	u32 strobe = is_68 ? BIT(EMU_STROBE0) : BIT(EMU_RD0), active = is_68 ? U32_MAX : 0;
	u8 byte;

	call(host, EMU_INPUT, EMU_DATA_LINES, 0);
	step(host, BIT(EMU_A0) | is_68 << EMU_RW, a0 << EMU_A0 | BIT(EMU_RW));
	select_chip(host, true);
	step(host, strobe, active);
	host->wait = STEP_NS;
	byte = sample(host);
	step(host, strobe, ~active);
	select_chip(host, false);
	step(host, is_68 << EMU_RW, 0);

	return byte;
}

static void fill(struct host *host)
{
	const struct emu_chip *chip = host->panel->twins;

	for (unsigned int page = 0; page < chip->family->pages; page++) {
		char address[32];

		if (chip->family->pages == EMU_MAX_PAGES)
			sprintf(address, "75 :%02x 15 :00 :00 5c", page);
		else if (emu_has_indicator_page(chip->family))
			sprintf(address, "%02x 10 00", 0xb0 + page);
		else
			sprintf(address, "%02x 00", 0xb8 + page);
		host_run(host, address);
		for (unsigned int column = 0; column < chip->columns; column++)
			write_cycle(host, true, 0);
	}
}

static unsigned int number(struct host *host, const char *word, unsigned int base)
{
	unsigned int value = 0;

	KUNIT_ASSERT_EQ_MSG(host->test, kstrtouint(word, base, &value), 0, "in \"%s\"", word);

	return value;
}

static void drive_lines(struct host *host, char *list)
{
	u32 mask = 0, value = 0;

	while (list) {
		const char *word = strsep(&list, ",");
		u32 line = BIT(number(host, word + 1, 10));

		mask |= line;
		value |= *word == '+' ? line : 0;
	}
	call(host, EMU_OUTPUT, mask, value);
}

static void run_word(struct host *host, char *word)
{
	size_t length = strlen(word);

	if (!strcmp(word, "idle")) {
		idle(host);
	} else if (!strcmp(word, "fill")) {
		fill(host);
	} else if (!strcmp(word, "get")) {
		sample(host);
	} else if (!strcmp(word, "fail")) {
		call(host, EMU_FAILURE, BIT(EMU_ORDER) | BIT(EMU_BROKEN), 0);
	} else if (strstarts(word, "spi")) {
		call(host, EMU_TRANSFER, 0, number(host, word + 3, 10));
	} else if (word[length - 1] == 's') {
		u64 unit = word[length - 2] == 'm' ? NSEC_PER_MSEC :
			   word[length - 2] == 'u' ? NSEC_PER_USEC : 1;

		word[length - 2] = '\0';
		host->wait += unit * number(host, word, 10);
	} else if (*word == '+' || *word == '-') {
		drive_lines(host, word);
	} else if (*word == 'z') {
		call(host, EMU_INPUT,
		     word[1] ? BIT(number(host, word + 1, 10)) : EMU_DATA_LINES, 0);
	} else if (*word == '=') {
		call(host, EMU_OUTPUT, EMU_DATA_LINES, number(host, word + 1, 16));
	} else if (*word == '@') {
		host->chip = number(host, word + 1, 10);
	} else if (*word == '?' || *word == '!') {
		unsigned int byte = read_cycle(host, *word == '!');

		if (word[1])
			KUNIT_EXPECT_EQ_MSG(host->test, byte, number(host, word + 1, 16),
					    "%s", word);
	} else {
		write_cycle(host, *word == ':', number(host, word + (*word == ':'), 16));
	}
}

void host_run(struct host *host, const char *script)
{
	while (*(script = skip_spaces(script))) {
		size_t length = strcspn(script, " ");
		char word[24] = "";

		KUNIT_ASSERT_LT(host->test, length, sizeof(word));
		memcpy(word, script, length);
		run_word(host, word);
		script += length;
	}
}

int host_control(struct host *host, const char *command)
{
	char line[64];

	strscpy(line, command);

	return emu_control(&host->device, line);
}

void host_expect_clean(struct host *host)
{
	KUNIT_EXPECT_EQ_MSG(host->test, host->panel->judge.total, 0, "%s",
			    host->panel->judge.reports[0]);
}

void host_expect_violation(struct host *host, const char *kind, const char *text)
{
	const char *report = host->panel->judge.reports[0];

	KUNIT_EXPECT_TRUE_MSG(host->test, host->panel->judge.total && strstarts(report, kind) &&
			      strstr(report, text), "wanted %s (%s), got \"%s\"",
			      kind, text, report);
}

KUNIT_DEFINE_ACTION_WRAPPER(destroy_panel, emu_panel_destroy, struct emu_panel *);

static struct emu_wiring wire(const struct host_board *board, const struct emu_variant *variant)
{
	/* An SED1560 in case 1, and a single SED1590. */
	unsigned int segments = variant->default_case ? 102 :
				variant->segments > 200 ? 160 : variant->segments;

	return (struct emu_wiring){
		.variant = variant,
		.bus = board->bus,
		.chips = 1 + board->two_chips,
		.segments = { { 0, segments - 1 }, { 0, segments - 1 } },
		.common_runs = 1,
		.commons = { { 0, variant->commons - 1 } },
		.output_case = { variant->default_case },
		.duty = variant->commons,
		.pins = board->pins,
		.strobes = board->bus != EMU_SERIAL,
		.selects = board->two_chips ? 2 : board->select,
		.read_lines = board->bus != EMU_SERIAL,
		.supply_stages = board->supply_stages,
		.millivolts = board->millivolts,
		.settle_ms = 100,
		.discharge_ms = 100,
	};
}

struct host *host_start(struct kunit *test, const struct host_board *board, enum host_stage stage)
{
	const char *const scripts[] = { board->reset, board->set_up, board->light };
	struct emu_wiring wiring = wire(board, emu_find_variant(board->chip));
	struct host *host = kunit_kzalloc(test, sizeof(*host), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, host);
	host->test = test;
	/* The script's times are exact. */
	host->panel = emu_panel_create(&wiring, 0);
	KUNIT_ASSERT_NOT_NULL(test, host->panel);
	KUNIT_ASSERT_EQ(test, kunit_add_action_or_reset(test, destroy_panel, host->panel), 0);

	/* Enough of a device for its commands, with a clock that stands still. */
	spin_lock_init(&host->device.lock);
	host->device.panel = host->panel;
	host->device.log = host->log;
	host->device.log_next = host->log;
	host->device.log_end = host->log + ARRAY_SIZE(host->log);

	for (unsigned int i = 0; i < stage; i++)
		host_run(host, scripts[i]);
	host_expect_clean(host);
	KUNIT_EXPECT_EQ(test, host->panel->chips[0].lit, stage == LIT);

	return host;
}

MODULE_DESCRIPTION("KUnit tests of the SED15xx emulator");
MODULE_LICENSE("GPL");
