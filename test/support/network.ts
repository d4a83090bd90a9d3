import { onTestFinished, vi } from 'vitest';

export function fileOf(body: BlobPart, type = 'text/plain') {
  return URL.createObjectURL(new Blob([body], { type }));
}

export function pictureFile() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 4, height: 4 });
  const bytes = Uint8Array.from(atob(canvas.toDataURL().split(',')[1]!), (letter) => letter.charCodeAt(0));
  return fileOf(bytes, 'image/png');
}

/** Holds back the loader's requests, which are otherwise real, until the test lets them go. */
export function slowNetwork() {
  const { send, abort } = XMLHttpRequest.prototype;
  const held = new Set<XMLHttpRequest>();
  const spies = [
    vi.spyOn(XMLHttpRequest.prototype, 'send').mockImplementation(function (this: XMLHttpRequest) {
      held.add(this);
    }),
    vi.spyOn(XMLHttpRequest.prototype, 'abort').mockImplementation(function (this: XMLHttpRequest) {
      held.delete(this);
      abort.call(this);
    }),
  ];
  onTestFinished(() => {
    for (const spy of spies) spy.mockRestore();
  });

  return {
    get waiting() {
      return held.size;
    },
    /** Lets the oldest requests go, and resolves when they have been answered. */
    release(count = held.size) {
      const answers = [...held].slice(0, count).map((request) => {
        held.delete(request);
        send.call(request);
        return new Promise((resolve) => request.addEventListener('loadend', resolve));
      });
      return Promise.all(answers);
    },
  };
}
