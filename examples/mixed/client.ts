// The client of a small service.

export const mask: bigint = 0o377n;
export const address: string = "http://\x6cocalhost:8080";
