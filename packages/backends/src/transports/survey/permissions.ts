import { statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { printable } from '@oledkit/core/internal';
import { isContainer } from '../../linux/board.js';
import { type DeviceKind, KINDS } from '../../linux/device-files.js';
import { readText } from '../../linux/files.js';

const GROUP_READ_WRITE: number = 0o060;

function userName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A program may run under a user id that has no name.
    return undefined;
  }
}

/** Works out from the device's owner and /etc/group which step is missing. */
export function permissionRemedy(kind: DeviceKind, path: string): string {
  const { gid, mode } = statSync(path);
  if (gid === 0 || (mode & GROUP_READ_WRITE) !== GROUP_READ_WRITE) {
    const { group, subsystem } = KINDS[kind];
    return (
      `No group may use it. ${isContainer() ? 'On the host, run' : 'Run'} "sudo groupadd -f ${group}" ` +
      `and "sudo usermod -aG ${group} $USER", add the line SUBSYSTEM=="${subsystem}", ` +
      `GROUP="${group}", MODE="0660" to /etc/udev/rules.d/99-oledkit.rules, and reboot.`
    );
  }
  if (isContainer()) return `Start the container with "--group-add ${gid}".`;
  const groups = (readText('/etc/group') ?? '').split('\n').map((line) => line.split(':'));
  const [name, , , members] = groups.find((fields) => fields[2] === `${gid}`) ?? [];
  if (!name) return `Add this user to group ${gid}.`;
  return members?.split(',').includes(userName() ?? ':')
    ? `This user joined the group ${printable(name)} after logging in. Log in again.`
    : `Run "sudo usermod -aG ${printable(name)} $USER", then log in again.`;
}
