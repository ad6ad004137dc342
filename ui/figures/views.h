#pragma once

#include "ui/export/views.h"
