/* SPDX-License-Identifier: GPL-2.0 */
/* One controller, from the bus cycle inward. */
#ifndef EMU_CHIP_H
#define EMU_CHIP_H

#include <linux/prandom.h>
#include <linux/time64.h>

#include "../board.h"
#include "../judge.h"

#define EMU_MAX_PAGES		30
#define EMU_INDICATOR_PAGE	8
#define EMU_SED1590_COLUMNS	160

enum emu_register {
	/* These change how lit glass looks. */
	EMU_START_LINE,
	EMU_ADC,
	EMU_ALL_ON,
	EMU_INVERSE,
	EMU_DUTY,
	EMU_DUTY_PLUS,
	EMU_COMMON_REVERSE,
	EMU_VOLUME,
	EMU_BIAS,
	EMU_RATIO,
	EMU_PARTITION,
	EMU_VIEW_REGISTERS,

	EMU_DISPLAY_ON = EMU_VIEW_REGISTERS,
	EMU_PAGE,
	EMU_COLUMN,
	EMU_RMW,
	EMU_OUTPUT_CASE,
	EMU_LINE_INVERSION,
	EMU_SUPPLY,
	EMU_SUPPLY_READY,
	EMU_SUPPLY_PENDING,
	EMU_OSCILLATOR,
	EMU_BOOSTER,
	EMU_INDICATOR,
	EMU_POWER_SAVE,
	EMU_TEST_MODE,
	EMU_PENDING,
	EMU_PATTERN,
	EMU_DIVIDER,
	EMU_PAGE_REVERSE,
	EMU_COLUMN_REVERSE,
	EMU_PAGE_SCAN,
	EMU_LCD_MILLIVOLTS,
	EMU_REGISTERS
};

enum emu_power_save { EMU_AWAKE, EMU_STANDBY, EMU_ASLEEP };

/* What every family has, and what all but the SED1590 have. */
#define EMU_BASIC_REGISTERS \
	(BIT(EMU_DISPLAY_ON) | BIT(EMU_PAGE) | BIT(EMU_COLUMN) | BIT(EMU_POWER_SAVE))
#define EMU_SHARED_REGISTERS \
	(EMU_BASIC_REGISTERS | BIT(EMU_START_LINE) | BIT(EMU_ADC) | BIT(EMU_ALL_ON) | BIT(EMU_RMW))

/* All in ns. @access and @release are the longest that the chip takes, the rest the least. */
struct emu_parallel_times {
	u16 address_setup, address_hold;
	u16 write_cycle, write_pulse, write_idle;
	u16 read_cycle, read_pulse, read_idle;
	u16 data_setup, data_hold;
	u16 access, release;
	/* From the select to the end of the first pulse. */
	u16 select_cycle;
};

struct emu_serial_times {
	u16 cycle, high, low;
	u16 address_setup, address_hold;
	u16 data_setup, data_hold;
	u16 select_setup, select_hold;
};

struct emu_times {
	u16 from_millivolts;
	struct emu_parallel_times bus68, bus80;
	struct emu_serial_times serial;
	u16 reset_pulse, reset_recovery;
};

struct emu_chip;

struct emu_family {
	u16 pages, columns;
	/* Where the column counter stops: on the last column, or one past it. */
	u16 column_stop;
	/* Power save is no command of its own, but all dots on with the display off. */
	bool compound_power_save;
	bool select_is_address;
	/* RES resting low is what picks the 80-series bus. */
	bool reset_picks_bus;

	/* Set the registers that RES does not clear to zero. */
	void (*reset)(struct emu_chip *chip);
	void (*command)(struct emu_chip *chip, u8 byte);
	void (*data)(struct emu_chip *chip, u8 byte);
	u8 (*status)(const struct emu_chip *chip);
	u8 (*read)(struct emu_chip *chip);

	/* Optional: follow up any change of a register or a rail. */
	void (*settle)(struct emu_chip *chip);
	/* Optional: whether the chip's own oscillator and supply do what its board needs. */
	bool (*ready)(const struct emu_chip *chip);
};

struct emu_variant {
	const char *name;
	const struct emu_family *family;
	/* Fastest first, down to one from 0 mV. */
	const struct emu_times *times;
	u32 registers;
	u16 segments, commons;
	/* No commons of its own, or a duty that pins set. */
	bool board_sets_duty;
	u8 default_case;
	u16 rated_millivolts;
	const u8 *ratio_tenths;
};

/* Conditions that must hold for as long as a state lasts. Each lapse is one violation. */
enum emu_rule {
	EMU_RULE_CLOCK,
	EMU_RULE_SUPPLY,
	EMU_RULE_VLCD,
	EMU_RULE_RATING,
	EMU_RULE_BOOSTER_CLOCK,
	EMU_RULE_INDICATOR_CLOCK,
};

struct emu_chip {
	const struct emu_board *board;
	const struct emu_variant *variant;
	const struct emu_family *family;
	/* Only the twin has one. */
	struct emu_judge *judge;
	/* Chip 0 is the master. */
	unsigned int index;

	unsigned int columns;
	u8 *ram;
	unsigned long *written;
	/* The SED1590's twin: when each byte was written last, and before that. */
	u64 (*write_times)[2];
	struct rnd_state random;

	bool absent, busy;
	/* Powered up, and not yet reset. */
	bool deaf;
	u32 lapsed_rules;

	/* There may be LCD voltage on the capacitors, which takes @discharge_ms to go. */
	bool charged;
	u64 discharging_since;
	u32 discharge_ms;
	bool reset_under_load;
	bool had_vlcd;
	u64 shorted_since;

	/* What the glass was last given. */
	bool lit;
	u16 view[EMU_VIEW_REGISTERS];
	u8 shown_bits[EMU_MAX_PAGES];
	bool shown_byte_changed;

	/* RES zeroes all that follows. */
	u16 reg[EMU_REGISTERS];
	u32 registers_set;
	u16 saved_column, saved_page;
	bool column_locked, page_locked;
	u8 latch;
	u8 parameters;
	bool writing_ram;
	bool supply_running;
	u64 supply_since;
	struct {
		bool full;
		u16 page, column;
		u8 byte;
	} buffer;
};

extern const struct emu_variant emu_sed1520, emu_sed1521, emu_sed152a;
extern const struct emu_variant emu_sed1560, emu_sed1561, emu_sed1562;
extern const struct emu_variant emu_sed1565, emu_st7565, emu_nt7534;
extern const struct emu_variant emu_sed1575, emu_sed1577, emu_sed1578;
extern const struct emu_variant emu_sed1590;

/* variants.c */
extern const char *const emu_register_names[EMU_REGISTERS];
const struct emu_variant *emu_find_variant(const char *name);
struct emu_run emu_segment_outputs(const struct emu_wiring *wiring, unsigned int index);

/* chip.c */
int emu_chip_init(struct emu_chip *chip, const struct emu_board *board, unsigned int index,
		  struct emu_judge *judge);
void emu_chip_free(struct emu_chip *chip);
void emu_chip_power_up(struct emu_chip *chip);
void emu_chip_power_down(struct emu_chip *chip);
void emu_chip_reset(struct emu_chip *chip);
void emu_chip_write(struct emu_chip *chip, bool a0, u8 byte);
u8 emu_chip_read(struct emu_chip *chip, bool a0);
void emu_chip_corrupt(struct emu_chip *chip, enum emu_register reg, u16 value);
void emu_chip_settle(struct emu_chip *chip);
bool emu_chip_drives(const struct emu_chip *chip);
bool emu_chip_ready(const struct emu_chip *chip);

/* chip.c, for the families */
__printf(3, 4)
void emu_chip_violate(const struct emu_chip *chip, enum emu_violation kind, const char *format,
		      ...);
void emu_require(struct emu_chip *chip, enum emu_rule rule, bool holds, enum emu_violation kind,
		 const char *lapse);
void emu_require_wait(struct emu_chip *chip, u64 since, u32 ms, const char *what);
void emu_track_charge(struct emu_chip *chip, bool live, bool discharging, u32 discharge_ms);
void emu_undefined(struct emu_chip *chip, u8 byte);
bool emu_shared_command(struct emu_chip *chip, u8 byte);
bool emu_nibble_command(struct emu_chip *chip, u8 byte);
u8 emu_shared_status(const struct emu_chip *chip);

/* ram.c */
void emu_ram_scramble(struct emu_chip *chip);
void emu_ram_store(struct emu_chip *chip, unsigned int page, unsigned int column, u8 byte);
void emu_ram_set_column(struct emu_chip *chip, unsigned int column);
bool emu_ram_can_write(struct emu_chip *chip, unsigned int pages);
void emu_ram_advance(struct emu_chip *chip);
void emu_ram_write(struct emu_chip *chip, u8 byte);
u8 emu_ram_read(struct emu_chip *chip);

static inline bool emu_has_register(const struct emu_variant *variant, enum emu_register reg)
{
	return variant->registers & BIT(reg);
}

static inline bool emu_has_indicator_page(const struct emu_family *family)
{
	return family->pages == EMU_INDICATOR_PAGE + 1;
}

#endif
