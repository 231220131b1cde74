// SPDX-License-Identifier: GPL-2.0
/* An IIO thermometer that reads what a test tells it to. */

#include <linux/cleanup.h>
#include <linux/iio/iio.h>
#include <linux/property.h>

#include "device.h"

static int thermometer_read(struct iio_dev *iio, const struct iio_chan_spec *channel, int *value,
			    int *fraction, long what)
{
	struct emu_device *emu = iio_device_get_drvdata(iio);

	if (what != IIO_CHAN_INFO_PROCESSED)
		return -EINVAL;

	guard(spinlock_irqsave)(&emu->lock);
	emu->panel->counts[EMU_THERMOMETER_READS]++;
	if (emu_fault_strikes(emu, EMU_FAIL_THERMOMETER))
		return -EIO;
	*value = emu->temperature;

	return IIO_VAL_INT;
}

static const struct iio_info thermometer_info = {
	.read_raw = thermometer_read,
};

static const struct iio_chan_spec thermometer_channel = {
	.type = IIO_TEMP,
	.info_mask_separate = BIT(IIO_CHAN_INFO_PROCESSED),
};

int emu_thermometer_register(struct emu_device *emu)
{
	struct iio_dev *iio;

	if (!device_property_present(emu->dev, "#io-channel-cells"))
		return 0;

	iio = devm_iio_device_alloc(emu->dev, 0);
	if (!iio)
		return -ENOMEM;

	iio->name = KBUILD_MODNAME;
	iio->info = &thermometer_info;
	iio->modes = INDIO_DIRECT_MODE;
	iio->channels = &thermometer_channel;
	iio->num_channels = 1;
	iio_device_set_drvdata(iio, emu);

	return devm_iio_device_register(emu->dev, iio);
}
