// What kind of machine this is, as far as that changes what is safe or what to advise.
import { existsSync } from 'node:fs';
import { kernelNameOf, readText } from './files.js';

/** Such as "Raspberry Pi 5 Model B Rev 1.0", or empty. Docker hides the first of the two sources. */
function model(): string {
  return (
    readText('/sys/firmware/devicetree/base/model') ??
    /^Model\s*: (.*)/m.exec(readText('/proc/cpuinfo') ?? '')?.[1] ??
    ''
  );
}

export function isRaspberryPi(): boolean {
  return model().includes('Raspberry Pi');
}

/** The Pi 5, the Pi 500 and the Compute Module 5 always have this SPI device, even with SPI off. */
export function isBootEeprom(path: string): boolean {
  return kernelNameOf(path) === 'spidev10.0' && /Raspberry Pi (Compute Module )?5/.test(model());
}

/** Docker and Podman leave a file. systemd-nspawn, Kubernetes and Home Assistant set a variable. */
export function isContainer(): boolean {
  return (
    ['/.dockerenv', '/run/.containerenv'].some(existsSync) ||
    ['container', 'KUBERNETES_SERVICE_HOST', 'SUPERVISOR_TOKEN'].some((name) => process.env[name])
  );
}
