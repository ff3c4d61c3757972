// Talks to the test board, which listens on the socket $FAKE_BOARD. With no board, as in the
// benchmark, every question is answered with success at once.
#include "shim.h"

#include <pthread.h>
#include <sys/socket.h>
#include <sys/un.h>

int has_board(void) { return getenv("FAKE_BOARD") != NULL; }

int connect_to_board(void) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (!has_board()) return fd;
  strncpy(address.sun_path, getenv("FAKE_BOARD"), sizeof address.sun_path - 1);
  if (connect(fd, (struct sockaddr *)&address, sizeof address) < 0) abort();
  return fd;
}

int ask_on(int fd, const char *head, const uint8_t *out, size_t out_length, uint8_t *in,
           size_t in_length) {
  if (!has_board()) return 0;
  size_t room = strlen(head) + 2 * (out_length + in_length) + 16;
  char text[room];
  size_t length = sprintf(text, "%s ", head);
  for (size_t index = 0; index < out_length; index++) {
    length += sprintf(text + length, "%02x", out[index]);
  }
  text[length++] = '\n';
  if (write(fd, text, length) != (ssize_t)length) abort();
  for (length = 0; length == 0 || text[length - 1] != '\n';) {
    ssize_t count = read(fd, text + length, room - 1 - length);
    if (count > 0) length += count;
    else if (count == 0 || errno != EINTR) _exit(1);
  }
  text[length] = '\0';
  char *bytes;
  int error = strtol(text, &bytes, 10);
  for (size_t index = 0; index < in_length && *bytes == ' '; index++) {
    if (sscanf(bytes + 1 + 2 * index, "%2hhx", &in[index]) != 1) break;
  }
  return -error;
}

// Each thread has a connection of its own, so that one that waits holds up no other.
static pthread_key_t connection;
static void hang_up(void *fd) { close((intptr_t)fd); }
__attribute__((constructor)) static void start(void) { pthread_key_create(&connection, hang_up); }

int ask_board(const char *head, const uint8_t *out, size_t out_length, uint8_t *in,
              size_t in_length) {
  if (!has_board()) return 0;
  if (!pthread_getspecific(connection)) {
    pthread_setspecific(connection, (void *)(intptr_t)connect_to_board());
  }
  return ask_on((intptr_t)pthread_getspecific(connection), head, out, out_length, in, in_length);
}
