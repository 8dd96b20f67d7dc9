/** An ISO time to the second, still in UTC. */
export const shownTime = (time: string | null): string => time?.slice(0, 19).replace('T', ' ') ?? 'never';
