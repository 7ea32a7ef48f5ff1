/* The request log on stdout, and Prometheus metrics. */
#ifndef JAMB_SERVICE_MONITOR_H
#define JAMB_SERVICE_MONITOR_H

#include "api/monitor.h"
#include "service/runner.h"

/* NULL for want of memory; free() it. */
Monitor *monitor_create(Runner *runner);

#endif
