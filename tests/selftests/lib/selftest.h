/* SPDX-License-Identifier: GPL-2.0 */
/* All that a selftest needs. Begin with harness.h. */
#ifndef SELFTEST_H
#define SELFTEST_H

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "emulator.h"
#include "fb.h"
#include "harness.h"
#include "kms.h"
#include "panel.h"
#include "picture.h"
#include "system.h"

#endif
