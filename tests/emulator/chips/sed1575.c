// SPDX-License-Identifier: GPL-2.0
/* The SED1575 family, and the SED1565 family, which is modelled as a subset of it. */

#include <linux/bitops.h>

#include "chip.h"

#define FOLLOWER		BIT(0)
#define REGULATOR		BIT(1)
#define BOOSTER			BIT(2)

#define SET_VOLUME		0x81
#define SET_INDICATOR		0xad
#define RESET			0xe2
#define NOP			0xe3
#define SET_BOOSTER		0xf8

#define REFERENCE_MILLIVOLTS	2100
#define SED1565_STAGE_MS	50
#define LONGEST_SHORT_NS	500000

#define TIMES_5V { \
	.write_cycle = 250, .write_pulse = 30, .write_idle = 30, \
	.read_cycle = 250, .read_pulse = 70, .read_idle = 30, \
	.data_setup = 30, .data_hold = 10, .access = 70, .release = 50 }
#define TIMES_3V { \
	.write_cycle = 800, .write_pulse = 120, .write_idle = 120, \
	.read_cycle = 800, .read_pulse = 240, .read_idle = 120, \
	.data_setup = 80, .data_hold = 30, .access = 280, .release = 200 }
/* Only here do the two parallel buses differ. */
#define BUS_TIMES_4V(access_ns) { \
	.write_cycle = 300, .write_pulse = 60, .write_idle = 60, \
	.read_cycle = 300, .read_pulse = 120, .read_idle = 60, \
	.data_setup = 40, .data_hold = 15, .access = (access_ns), .release = 100 }
#define ALL_TIMES_4V(millivolts) { \
	.from_millivolts = (millivolts), \
	.bus68 = BUS_TIMES_4V(140), \
	.bus80 = BUS_TIMES_4V(280), \
	.serial = { \
		.cycle = 250, .high = 100, .low = 100, \
		.address_setup = 150, .address_hold = 150, \
		.data_setup = 100, .data_hold = 100, \
		.select_setup = 150, .select_hold = 150, \
	}, \
	.reset_pulse = 1000, .reset_recovery = 1000 }

static const struct emu_times sed1575_times[] = {
	{
		.from_millivolts = 4500,
		.bus68 = TIMES_5V,
		.bus80 = TIMES_5V,
		.serial = {
			.cycle = 200, .high = 75, .low = 75,
			.address_setup = 50, .address_hold = 100,
			.data_setup = 50, .data_hold = 50,
			.select_setup = 100, .select_hold = 100,
		},
		.reset_pulse = 500, .reset_recovery = 500,
	},
	/* At 3.6 V itself this could be the low-voltage part, which is slower. */
	ALL_TIMES_4V(3601),
	{
		.bus68 = TIMES_3V,
		.bus80 = TIMES_3V,
		.serial = {
			.cycle = 400, .high = 150, .low = 150,
			.address_setup = 250, .address_hold = 250,
			.data_setup = 150, .data_hold = 150,
			.select_setup = 250, .select_hold = 250,
		},
		.reset_pulse = 1500, .reset_recovery = 1500,
	},
};

static const struct emu_times sed1565_times = ALL_TIMES_4V(0);

static const u8 high_ratios[8] = { 45, 50, 55, 60, 65, 70, 76, 81 };
static const u8 low_ratios[8] = { 30, 35, 40, 45, 50, 55, 60, 65 };

static bool is_sed1575_family(const struct emu_chip *chip)
{
	return emu_has_register(chip->variant, EMU_OSCILLATOR);
}

/* What both RES and the reset command do. */
static void sed1575_reset(struct emu_chip *chip)
{
	static const enum emu_register cleared[] = {
		EMU_INDICATOR, EMU_RMW, EMU_START_LINE, EMU_COLUMN, EMU_PAGE, EMU_COMMON_REVERSE,
		EMU_RATIO, EMU_PENDING, EMU_LINE_INVERSION, EMU_TEST_MODE,
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(cleared); i++)
		chip->reg[cleared[i]] = 0;
	chip->reg[EMU_VOLUME] = 32;
	chip->registers_set &= ~(BIT(EMU_RATIO) | BIT(EMU_VOLUME));
	chip->column_locked = false;
}

static void set_register(struct emu_chip *chip, enum emu_register reg, unsigned int value)
{
	chip->reg[reg] = value;
	chip->registers_set |= BIT(reg);
}

/* Stages are left out from the booster on, as the board supplies more from outside. */
static unsigned int needed_stages(const struct emu_chip *chip)
{
	return BIT(chip->board->wiring.supply_stages) - 1;
}

static bool is_clocked(const struct emu_chip *chip)
{
	if (emu_has_pin(chip->board, EMU_CLOCK))
		return chip->board->rails.clock;

	return chip->index || chip->reg[EMU_OSCILLATOR] || !is_sed1575_family(chip);
}

static void judge_stages(struct emu_chip *chip, unsigned int started)
{
	u32 needed_first = (started & REGULATOR ? BIT(EMU_RATIO) | BIT(EMU_VOLUME) : 0) |
			   (started & FOLLOWER ? BIT(EMU_BIAS) : 0);

	if (started & ~needed_stages(chip))
		emu_chip_violate(chip, EMU_VOLTAGE, "supply stages %x on against external ones",
				 started & ~needed_stages(chip));
	if (needed_first & ~chip->registers_set)
		emu_chip_violate(chip, EMU_ORDER, "power control before bias, ratio and volume");

	if (is_sed1575_family(chip))
		return;
	if (hweight8(started) > 1)
		emu_chip_violate(chip, EMU_ORDER, "supply stages %x started at once", started);
	else if (chip->reg[EMU_SUPPLY])
		emu_require_wait(chip, chip->supply_since, SED1565_STAGE_MS, "next supply stage");
	chip->supply_since = chip->board->now;
}

static void set_supply(struct emu_chip *chip, unsigned int stages)
{
	unsigned int started = stages & ~chip->reg[EMU_SUPPLY];

	/* A slave's supply circuits stay off, whatever it is told. */
	if (started && !chip->index)
		judge_stages(chip, started);
	chip->reg[EMU_SUPPLY] = stages;
}

static void take_parameter(struct emu_chip *chip, u8 byte)
{
	unsigned int command = chip->reg[EMU_PENDING];
	u8 mask = command == SET_VOLUME ? 0x3f : 0x03;

	/* The chip ignores the other bits, but only a command in the wrong place has them. */
	if (byte & ~mask)
		emu_chip_violate(chip, EMU_BROKEN, "%02x where command %02x needs its parameter",
				 byte, command);

	set_register(chip, command == SET_VOLUME ? EMU_VOLUME :
			   command == SET_BOOSTER ? EMU_BOOSTER : EMU_INDICATOR, byte & mask);
	chip->reg[EMU_PENDING] = 0;
}

/* The commands that the SED1565 family lacks. */
static bool sed1575_only_command(struct emu_chip *chip, u8 byte)
{
	switch (byte) {
	case 0x31 ... 0x3f:
		chip->reg[EMU_LINE_INVERSION] = (byte & 0x0f) + 1;
		return true;
	case 0xa8 ... 0xa9:
		chip->reg[EMU_POWER_SAVE] = byte & 1 ? EMU_ASLEEP : EMU_STANDBY;
		return true;
	case 0xab:
		chip->reg[EMU_OSCILLATOR] = 1;
		return true;
	case 0xe1:
		chip->reg[EMU_POWER_SAVE] = EMU_AWAKE;
		return true;
	case 0xe4:
		chip->reg[EMU_LINE_INVERSION] = 0;
		return true;
	default:
		return false;
	}
}

static void sed1575_command(struct emu_chip *chip, u8 byte)
{
	if (chip->reg[EMU_PENDING]) {
		take_parameter(chip, byte);
		return;
	}
	if (chip->reg[EMU_TEST_MODE] && byte != NOP && byte != RESET)
		return;

	switch (byte) {
	case 0x20 ... 0x27:
		set_register(chip, EMU_RATIO, byte & 7);
		break;
	case 0x28 ... 0x2f:
		set_supply(chip, byte & 7);
		break;
	case SET_VOLUME:
	case SET_INDICATOR:
		chip->reg[EMU_PENDING] = byte;
		break;
	case 0xa2 ... 0xa3:
		set_register(chip, EMU_BIAS, byte & 1);
		break;
	case 0xac:
		chip->reg[EMU_INDICATOR] = 0;
		break;
	case 0xc0 ... 0xcf:
		chip->reg[EMU_COMMON_REVERSE] = !!(byte & 8);
		break;
	case RESET:
		sed1575_reset(chip);
		break;
	case NOP:
		chip->reg[EMU_TEST_MODE] = 0;
		break;
	case 0xf0 ... 0xff:
		if (byte == SET_BOOSTER && emu_has_register(chip->variant, EMU_BOOSTER)) {
			chip->reg[EMU_PENDING] = byte;
			break;
		}
		chip->reg[EMU_TEST_MODE] = 1;
		emu_chip_violate(chip, EMU_BAD_COMMAND, "test command %02x", byte);
		break;
	default:
		if (!emu_nibble_command(chip, byte) &&
		    !(is_sed1575_family(chip) && sed1575_only_command(chip, byte)))
			emu_undefined(chip, byte);
	}
}

static void sed1575_data(struct emu_chip *chip, u8 byte)
{
	if (chip->reg[EMU_PENDING])
		emu_chip_violate(chip, EMU_BROKEN, "data where command %02x needs its parameter",
				 chip->reg[EMU_PENDING]);
	if (!chip->reg[EMU_TEST_MODE])
		emu_ram_write(chip, byte);
}

static unsigned int lcd_millivolts(const struct emu_chip *chip)
{
	unsigned int tenths = chip->variant->ratio_tenths[chip->reg[EMU_RATIO] & 7];
	unsigned int alpha = 63 - (chip->reg[EMU_VOLUME] & 63);

	return DIV_ROUND_UP(tenths * (162 - alpha) * REFERENCE_MILLIVOLTS, 10 * 162);
}

/* RES shorts the LCD voltage. Where the outside supply has no switch, allow the one pulse. */
static void judge_short(struct emu_chip *chip, bool fixed_supply)
{
	const struct emu_board *board = chip->board;
	bool held = chip->shorted_since && board->now - chip->shorted_since > LONGEST_SHORT_NS;

	emu_require(chip, EMU_RULE_VLCD,
		    !held && !(emu_vlcd_switched_on(board) && board->rails.reset), EMU_ORDER,
		    "external LCD supply on while RES is low, which shorts it");

	if (!fixed_supply || !board->rails.reset || !board->rails.vdd)
		chip->shorted_since = 0;
	else if (!chip->shorted_since)
		chip->shorted_since = board->now;
}

static void sed1575_settle(struct emu_chip *chip)
{
	const struct emu_board *board = chip->board;
	unsigned int stages = chip->index || chip->reg[EMU_POWER_SAVE] ? 0 : chip->reg[EMU_SUPPLY];
	bool indicates = chip->reg[EMU_INDICATOR] && chip->reg[EMU_POWER_SAVE] != EMU_ASLEEP;
	bool fixed_supply = board->wiring.supply_stages < 3 && !emu_has_pin(board, EMU_VLCD);
	/* RES empties the capacitors; a board that cannot hold it can only let them run down. */
	bool discharging = board->rails.reset || !emu_has_pin(board, EMU_RES) || fixed_supply;

	chip->reg[EMU_LCD_MILLIVOLTS] = lcd_millivolts(chip);
	chip->supply_running = stages;
	emu_track_charge(chip, stages || emu_vlcd_switched_on(board), discharging,
			 board->wiring.discharge_ms);

	judge_short(chip, fixed_supply);
	emu_require(chip, EMU_RULE_BOOSTER_CLOCK, !(stages & BOOSTER) || is_clocked(chip),
		    EMU_ORDER, "booster on without a clock");
	emu_require(chip, EMU_RULE_INDICATOR_CLOCK, !indicates || is_clocked(chip), EMU_ORDER,
		    "static indicator on without a clock");
	emu_require(chip, EMU_RULE_RATING, !(stages & REGULATOR) ||
		    chip->reg[EMU_LCD_MILLIVOLTS] <= chip->variant->rated_millivolts, EMU_VOLTAGE,
		    "ratio and volume ask for more than the rated LCD voltage");
}

static bool sed1575_ready(const struct emu_chip *chip)
{
	return is_clocked(chip) && (chip->index || !(needed_stages(chip) & ~chip->reg[EMU_SUPPLY]));
}

#define OPERATIONS \
	.reset = sed1575_reset, .command = sed1575_command, .data = sed1575_data, \
	.status = emu_shared_status, .read = emu_ram_read, .settle = sed1575_settle, \
	.ready = sed1575_ready

static const struct emu_family sed1575_family = {
	.pages = 9,
	.columns = 200,
	.column_stop = 199,
	OPERATIONS,
};

static const struct emu_family sed1565_family = {
	.pages = 9,
	.columns = 132,
	.column_stop = 131,
	.compound_power_save = true,
	OPERATIONS,
};

#define SED1565_REGISTERS \
	(EMU_SHARED_REGISTERS | BIT(EMU_INVERSE) | BIT(EMU_COMMON_REVERSE) | BIT(EMU_VOLUME) | \
	 BIT(EMU_BIAS) | BIT(EMU_RATIO) | BIT(EMU_SUPPLY) | BIT(EMU_TEST_MODE) | \
	 BIT(EMU_PENDING) | BIT(EMU_LCD_MILLIVOLTS))

#define SED1575_FAMILY \
	.family = &sed1575_family, .times = sed1575_times, \
	.registers = SED1565_REGISTERS | BIT(EMU_OSCILLATOR) | BIT(EMU_INDICATOR) | \
		     BIT(EMU_LINE_INVERSION)

const struct emu_variant emu_sed1575 = {
	.name = "sed1575", SED1575_FAMILY,
	.segments = 168, .commons = 64, .rated_millivolts = 18000, .ratio_tenths = high_ratios,
};

const struct emu_variant emu_sed1577 = {
	.name = "sed1577", SED1575_FAMILY,
	.segments = 200, .commons = 32, .rated_millivolts = 16000, .ratio_tenths = low_ratios,
};

const struct emu_variant emu_sed1578 = {
	.name = "sed1578", SED1575_FAMILY,
	.segments = 200, .commons = 16, .rated_millivolts = 10000, .ratio_tenths = low_ratios,
};

#define SED1565_FAMILY \
	.family = &sed1565_family, .times = &sed1565_times, .segments = 132, .commons = 64, \
	.board_sets_duty = true, .rated_millivolts = 16000, .ratio_tenths = low_ratios

const struct emu_variant emu_sed1565 = {
	.name = "sed1565", SED1565_FAMILY, .registers = SED1565_REGISTERS,
};

const struct emu_variant emu_st7565 = {
	.name = "st7565", SED1565_FAMILY, .registers = SED1565_REGISTERS | BIT(EMU_BOOSTER),
};

const struct emu_variant emu_nt7534 = {
	.name = "nt7534", SED1565_FAMILY, .registers = SED1565_REGISTERS,
};
