/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A call is a job that has the radio to itself, and reports to a GAsyncReadyCallback. */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* Starts a call: NULL, with the callback told why, if the radio is absent or busy. Its first steps
 * take the port back from the TNC, and give back any borrowed offset. */
TbJob *tb_radio_begin (TbRadio *self, GCancellable *cancellable, GAsyncReadyCallback callback,
                       gpointer user_data);
/* The same without those steps. */
TbJob *tb_radio_begin_as_is (TbRadio *self, GCancellable *cancellable, GAsyncReadyCallback callback,
                             gpointer user_data);
/* A TbJobDoneFunc that ends the call whose GTask is @task. */
void tb_radio_end (const GError *error, gpointer task);

/* A job beside the calls, which like them makes sure of the radio after a silence. */
TbJob *tb_radio_new_job (TbRadio *self, GCancellable *cancellable, TbJobDoneFunc done,
                         gpointer data);
