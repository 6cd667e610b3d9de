/* Plays a FLI or FLC with Allegro 4, and prints each frame's indices followed by its 256 colours of 6 bits. */
#define ALLEGRO_NO_MAGIC_MAIN
#include <allegro.h>
#include <errno.h>
#include <stdio.h>

/* The player asks for a timer, which needs a display. This stands in for it, so frames come as they are asked for. */
int install_int_ex(void (*handler)(void), long speed) {
    return 0;
}

int main(int count, char **arguments) {
    if (count != 2 || install_allegro(SYSTEM_NONE, &errno, atexit) != 0 || open_fli(arguments[1]) != FLI_OK) {
        return 1;
    }
    int result;
    while ((result = next_fli_frame(0)) == FLI_OK) {
        for (int y = 0; y < fli_bitmap->h; y++) {
            fwrite(fli_bitmap->line[y], 1, fli_bitmap->w, stdout);
        }
        for (int entry = 0; entry < 256; entry++) {
            putchar(fli_palette[entry].r);
            putchar(fli_palette[entry].g);
            putchar(fli_palette[entry].b);
        }
    }
    return result != FLI_EOF;
}
