/* From the command line to an open window. */
#pragma once

/* Gives the exit status. */
int lh_launch(int argc, char **argv);
